/** A newcomer calls out, and a node of the ring offers to lead it in. */
export type LoraSignal = { readonly kind: 'hello' } | { readonly kind: 'welcome' };
