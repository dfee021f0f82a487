// The package's published types know only its index, which would bring every layout.
declare module "convert-layout/*" {
  const layout: { fromEn(text: string): string; toEn(text: string): string };
  export default layout;
}
