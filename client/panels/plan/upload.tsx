import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { CatalogueView } from '../../../server/api/routes/planning/catalogue-view.ts';
import { countOf } from '../words.ts';
import { deleteUpload, findCatalogue, sendUpload, upload } from './catalogues.ts';
import { CrossButton, DeleteConfirmation, ErrorLine, useAction } from './parts.tsx';

/** The server's advice for the command line. Here a button stands for it. */
const CHECKSUM_ADVICE = /; to use it anyway.*$/;

export function UploadButton(): VNode {
  const input = useRef<HTMLInputElement>(null);
  const send = (field: HTMLInputElement): void => {
    const file = field.files?.[0];
    if (file) void sendUpload({ file, name: file.name, acceptBadChecksums: false });
    // Or choosing the same file again would go unnoticed.
    field.value = '';
  };

  return (
    <>
      <button
        type="button"
        class="button"
        title="TLE, or OMM as JSON, XML, KVN or CSV"
        disabled={upload.value?.error === null}
        onClick={() => input.current?.click()}
      >
        Upload…
      </button>
      <input ref={input} type="file" hidden onChange={(event) => send(event.currentTarget)} />
    </>
  );
}

export function UploadStatus({ all }: { all: readonly CatalogueView[] }): VNode | null {
  const current = upload.value;
  if (!current) return null;
  if (current.error === null) {
    return (
      <p class="muted one-line" role="status">
        Reading {current.name}…
      </p>
    );
  }

  const dismiss = (): void => {
    upload.value = null;
  };
  const freeName = freeNameLike(current.name, all);
  return (
    <>
      <div class="plan-actions">
        <div class="grows">
          <ErrorLine message={current.error.replace(CHECKSUM_ADVICE, '')} />
        </div>
        <CrossButton label="Dismiss" onClick={dismiss} />
      </div>
      {freeName !== current.name && (
        <button
          type="button"
          class="link"
          onClick={() => sendUpload({ ...current, name: freeName })}
        >
          Upload it as {freeName}
        </button>
      )}
      {CHECKSUM_ADVICE.test(current.error) && (
        <button
          type="button"
          class="link"
          onClick={() => sendUpload({ ...current, acceptBadChecksums: true })}
        >
          Upload it in spite of its checksums
        </button>
      )}
    </>
  );
}

/** What could not be read of an upload, and how to be rid of it. */
export function UploadReport({ catalogue }: { catalogue: CatalogueView }): VNode {
  const { name, skipped, skippedCount, warnings, acceptBadChecksums } = catalogue;
  const isConfirming = useSignal(false);
  const action = useAction();
  const confirm = (isOn: boolean) => (): void => {
    isConfirming.value = isOn;
  };

  return (
    <>
      {warnings.map((warning) => (
        <ErrorLine key={warning} message={warning} />
      ))}
      {skippedCount > 0 && (
        <details class="plan-skipped" open={skippedCount === 1}>
          <summary class="plan-error">{countOf(skippedCount, 'record')} skipped</summary>
          <ul class="muted">
            {skipped.map(({ line, reason }, index) => (
              <li key={index}>
                Line {line}: {reason}
              </li>
            ))}
            {skippedCount > skipped.length && <li>And {skippedCount - skipped.length} more</li>}
          </ul>
        </details>
      )}
      {isConfirming.value ? (
        <DeleteConfirmation
          onDelete={() => action.run(() => deleteUpload(name))}
          onKeep={confirm(false)}
        >
          Its runs will stay.
        </DeleteConfirmation>
      ) : (
        <p class="muted">
          {acceptBadChecksums && 'Its checksums are not checked. '}
          <button type="button" class="link" onClick={confirm(true)}>
            Delete this upload
          </button>
        </p>
      )}
      <ErrorLine message={action.error.value} />
    </>
  );
}

function freeNameLike(name: string, all: readonly CatalogueView[]): string {
  let free = name;
  for (let copy = 2; findCatalogue(all, free); copy++) {
    free = name.replace(/(?=(?:\.[^.]*)?$)/, `-${copy}`);
  }
  return free;
}
