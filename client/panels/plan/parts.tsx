import { type Signal, useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { messageOf } from '../../../server/common/errors.ts';

export interface Action {
  readonly error: Signal<string | null>;
  readonly isBusy: Signal<boolean>;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Something that the server is asked to do, and may refuse. */
export function useAction(): Action {
  const error = useSignal<string | null>(null);
  const isBusy = useSignal(false);

  const run = async (work: () => Promise<unknown>): Promise<void> => {
    error.value = null;
    isBusy.value = true;
    try {
      await work();
    } catch (cause) {
      error.value = messageOf(cause);
    } finally {
      isBusy.value = false;
    }
  };
  return { error, isBusy, run };
}

export function ErrorLine({ message }: { message: string | null | undefined }): VNode | null {
  if (!message) return null;
  return (
    <p class="plan-error" role="alert">
      {message}
    </p>
  );
}

export function CrossButton({ label, onClick }: { label: string; onClick(): void }): VNode {
  return (
    <button type="button" class="plan-cross" aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M4 4l8 8M12 4l-8 8" />
      </svg>
    </button>
  );
}

interface ConfirmationProps {
  readonly children: ComponentChildren;
  onDelete(): void;
  onKeep(): void;
}

export function DeleteConfirmation({ children, onDelete, onKeep }: ConfirmationProps): VNode {
  const keep = useRef<HTMLButtonElement>(null);
  useEffect(() => keep.current?.focus(), []);

  return (
    <div class="plan-actions">
      <p class="grows" role="alert">
        {children}
      </p>
      <button type="button" class="button warns" onClick={onDelete}>
        Delete for good
      </button>
      <button type="button" class="button" ref={keep} onClick={onKeep}>
        Keep
      </button>
    </div>
  );
}

interface FieldProps {
  readonly name: string;
  readonly value: string;
  readonly problems: ReadonlyMap<string, string>;
  /** For a field that stands in no label. */
  readonly label?: string;
  readonly placeholder?: string;
  readonly disabled?: boolean;
  onInput(text: string): void;
  onCommit?(text: string): void;
}

/** Text even for numbers: a number field drops what it cannot read, without a word. */
export function TextField(props: FieldProps): VNode {
  const { problems, label, onInput, onCommit, ...attributes } = props;
  return (
    <input
      {...attributes}
      id={`plan-${props.name}`}
      class="field"
      autocomplete="off"
      spellcheck={false}
      aria-label={label}
      aria-invalid={problems.has(props.name)}
      onInput={(event) => onInput(event.currentTarget.value)}
      onChange={(event) => onCommit?.(event.currentTarget.value)}
    />
  );
}
