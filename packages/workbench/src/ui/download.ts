export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), {
    href,
    download: name.replace(/^.*\//s, ""),
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
