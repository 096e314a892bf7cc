export const RESERVED: string;
export const FUNCTION_OR_TYPE_ONLY: string;
export const COLUMN_ONLY: string;
