import type { ComponentChildren, VNode } from 'preact';

interface Props {
  readonly title: string;
  readonly role?: 'status' | 'alert';
  readonly children?: ComponentChildren;
}

/** Stands where the globe would, and says why it is not there. */
export function Notice({ title, role = 'status', children }: Props): VNode {
  return (
    <div class="notice" role={role}>
      <img src="/icon.svg" alt="" width="40" height="40" />
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}
