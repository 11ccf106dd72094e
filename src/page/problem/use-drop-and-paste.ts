import { useLayoutEffect, useState } from 'preact/hooks';

/** Takes a sheet that is dropped anywhere, or pasted anywhere but in a field that can hold it. */
export function useDropAndPaste(open: (files: readonly Blob[], target: EventTarget | null) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    };
    const onDrop = (event: DragEvent): void => {
      setDragging(false);
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      open([...event.dataTransfer.files], event.target);
    };
    const onPaste = (event: ClipboardEvent): void => {
      // A spreadsheet also offers a picture of the copied cells, so the text comes first.
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const files = /[\r\n]/.test(text.trim())
        ? [new Blob([text])]
        : text
          ? []
          : [...(event.clipboardData?.files ?? [])];
      if (files.length === 0 || event.target instanceof HTMLTextAreaElement) return;
      event.preventDefault();
      open(files, event.target);
    };
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', (event) => event.relatedTarget ?? setDragging(false), options);
    addEventListener('drop', onDrop, options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, [open]);
  return isDragging;
}
