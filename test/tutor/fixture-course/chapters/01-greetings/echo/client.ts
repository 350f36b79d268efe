export function runClient(): void {
  console.log('echo');
}
