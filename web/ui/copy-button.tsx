import { useEffect, useState } from "preact/hooks";
import { Dialog } from "./dialog.tsx";
import { Icon } from "./icon.tsx";

/** Copies text. Where the browser refuses, as on plain HTTP, it shows the text to copy by hand. */
export function CopyButton(props: { label: string; text(): string; primary?: boolean }) {
  const [copied, setCopied] = useState(false);
  const [refused, setRefused] = useState<{ text?: string; error?: unknown }>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), 2000);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy() {
    let text: string | undefined;
    try {
      text = props.text();
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch (error) {
      setRefused({ text, error });
    }
  }

  return (
    <>
      <button type="button" class={props.primary ? "primary" : ""} onClick={copy}>
        <Icon name={copied ? "check" : "link"} />
        <span>{props.label}</span>
      </button>
      <span aria-live="polite" class={copied ? "toast" : "visually-hidden"}>
        {copied && "Copied to the clipboard"}
      </span>
      {refused && (
        <Dialog title={props.label} onClose={() => setRefused(undefined)}>
          {refused.text === undefined ? (
            <p class="note danger">{(refused.error as Error).message}</p>
          ) : (
            <>
              <p>The browser does not let this page copy. Select the text and copy it yourself.</p>
              <Snippet label="Text to copy" text={refused.text} />
            </>
          )}
        </Dialog>
      )}
    </>
  );
}

export function Snippet({ label, text }: { label: string; text: string }) {
  return (
    <input
      class="snippet"
      readOnly
      aria-label={label}
      value={text}
      onFocus={(event) => event.currentTarget.select()}
    />
  );
}
