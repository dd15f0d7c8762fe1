export const MOMENT_TABLES = '';
