/** `my-tabs` as AngularJS registers it: `myTabs`. */
export function directiveName(name: string): string {
  return name.replace(/^(x|data)[:_-]/, '').replace(/[:_-]+(.)/g, (_, letter: string) => letter.toUpperCase());
}
