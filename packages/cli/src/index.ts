export function main(program: string): void {
  console.error(`${program}: the commands are not built yet`);
  process.exitCode = 2;
}
