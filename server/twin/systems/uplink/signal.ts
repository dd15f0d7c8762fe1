export type UplinkSignal = { readonly kind: 'ballot' };
