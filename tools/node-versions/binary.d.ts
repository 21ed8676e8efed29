/** The path of a Node of this major version. It throws if this package has none for the machine. */
export function nodeBinary(major: number): string;
