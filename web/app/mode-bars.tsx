// What takes the toolbar's place on a projector and inside a course page.
import { useState } from "preact/hooks";
import { QrCode } from "../dialogs/qr-code.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Icon } from "../ui/icon.tsx";
import { usePageKeys } from "../ui/keys.ts";
import { linkTo } from "./address.ts";
import { changedView, isOn, type Work } from "./work.ts";
import { useWorkspace, type Shown } from "./workspace.ts";

/** The link for someone's own screen. */
function plainLink({ instance, view }: Work): string {
  const off = { present: undefined, embed: undefined, table: undefined };
  return linkTo(instance, changedView(view, off));
}

function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else void document.documentElement.requestFullscreen();
}

export function PresentBar({ work }: Shown) {
  const { setView } = useWorkspace();
  const [showsCode, setShowsCode] = useState(false);
  const leave = () => {
    if (document.fullscreenElement) toggleFullScreen();
    setView({ present: undefined });
  };
  usePageKeys(({ key }) => {
    if (key === "Escape") leave();
    return key === "Escape";
  });
  return (
    <header class="mode-bar">
      <button type="button" onClick={() => setShowsCode(true)}>
        <Icon name="qr" /> QR code
      </button>
      {document.fullscreenEnabled && (
        <button type="button" onClick={toggleFullScreen}>
          <Icon name="expand" /> Full screen
        </button>
      )}
      <button type="button" onClick={leave}>
        <Icon name="close" /> Exit
      </button>
      {showsCode && (
        <Dialog wide title="Open this on your phone" onClose={() => setShowsCode(false)}>
          <QrCode link={() => plainLink(work)} />
        </Dialog>
      )}
    </header>
  );
}

export function EmbedBar({ work }: Shown) {
  const { setView } = useWorkspace();
  const table = isOn(work.view, "table");
  return (
    <header class="mode-bar">
      <button
        type="button"
        aria-pressed={table}
        onClick={() => setView({ table: table ? undefined : "1" })}
      >
        Table
      </button>
      <a class="button" href={plainLink(work)} target="_blank" rel="noopener">
        Open in Chalkplan
      </a>
    </header>
  );
}
