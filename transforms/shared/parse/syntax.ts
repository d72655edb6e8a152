export interface Syntax {
  typescript: boolean;
  jsx: boolean;
}

export const syntaxOf = (path: string): Syntax => ({
  typescript: /\.[cm]?tsx?$/.test(path),
  jsx: !/\.[cm]?ts$/.test(path),
});
