export type LoraSignal = { readonly kind: 'hello' };
