/** A title as the stem of a file name that every system accepts. */
export function fileStem(title: unknown, fallback = "chalkplan"): string {
  const words = typeof title === "string" ? title.toLowerCase().match(/[\p{L}\p{N}]+/gu) : null;
  return words ? [...words.join("-")].slice(0, 60).join("") : fallback;
}

/** Hands a file to the user. */
export function download(name: string, content: BlobPart, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
