// What every widget with headers and panels needs.
export {};
