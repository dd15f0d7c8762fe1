import type { ComponentChildren, VNode } from 'preact';
import type { Remote } from '../../state/remote.ts';

interface Props<Answer> {
  readonly remote: Remote<Answer>;
  /** Such as "the passes". */
  readonly what: string;
  readonly children: (answer: Answer) => ComponentChildren;
}

/** Shows an answer, or says why it is not there. */
export function Awaited<Answer>({ remote, what, children }: Props<Answer>): VNode {
  const answer = remote.answer.value;
  const error = remote.error.value;

  if (answer !== null) return <>{children(answer)}</>;
  if (error === null) {
    return (
      <p class="state loading" role="status">
        Loading {what}…
      </p>
    );
  }
  return (
    <p class="state error" role="alert">
      Could not load {what}: {error}{' '}
      <button type="button" class="link" onClick={() => remote.askAgain()}>
        Try again
      </button>
    </p>
  );
}
