const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
]);

/** Up and Down move between a list's buttons, so that the list need be only one stop for Tab. */
export function moveFocusByArrows(event: KeyboardEvent): void {
  const step = STEPS.get(event.key);
  if (step === undefined || !(event.currentTarget instanceof Element)) return;

  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons[buttons.findIndex((button) => button.matches(':focus')) + step]?.focus();
}
