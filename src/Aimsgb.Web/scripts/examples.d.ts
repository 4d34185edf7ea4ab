// The bundler turns these files of examples/ into their text.

declare module "*.xyz" {
  const text: string;
  export default text;
}

declare module "*.csv" {
  const text: string;
  export default text;
}
