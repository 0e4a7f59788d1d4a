declare module "*.turtle" {
  const text: string;
  export default text;
}
