import './opening.css';
import type { VNode } from 'preact';
import type { Connection } from '../../state/connection.ts';

/** What a link asked for in vain. */
export function Remarks({ connection }: { connection: Connection }): VNode | null {
  const remarks = connection.remarks.value;
  if (remarks.length === 0) return null;

  const dismiss = (): void => {
    connection.remarks.value = [];
  };
  return (
    <div class="remarks" role="alert">
      <ul>
        {[...new Set(remarks)].map((remark) => (
          <li key={remark}>{remark}</li>
        ))}
      </ul>
      <button type="button" class="button" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}
