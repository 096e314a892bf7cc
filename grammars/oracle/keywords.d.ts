export const RESERVED: string;
