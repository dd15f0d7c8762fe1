export type MobileSignal = { readonly kind: 'echo' };
