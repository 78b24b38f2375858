export function compile(source: string): string;
