import { CircleAlert, X } from "lucide-static";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { dismissToast, type Toast, toasts } from "../document/toasts.ts";
import { Button, IconButton } from "./button.tsx";
import { Icon } from "./icon.tsx";
import "./toast.css";

export { showToast } from "../document/toasts.ts";

const SHOWN_MS = 9000;

function ToastView({ toast: { id, text, tone, action } }: { toast: Toast }): JSX.Element {
  const [isHeld, setHeld] = useState(false);

  useEffect(() => {
    if (isHeld || tone === "error") return;
    const timer = setTimeout(() => dismissToast(id), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, tone, isHeld]);

  return (
    <div
      class="toast"
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocusIn={() => setHeld(true)}
      onFocusOut={() => setHeld(false)}
    >
      {tone === "error" && <Icon svg={CircleAlert} />}
      <p>{text}</p>
      {action && (
        <Button
          variant="ghost"
          class="toast-action"
          onClick={() => {
            dismissToast(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismissToast(id)} />
    </div>
  );
}

/** `children` stand under the toasts, and are not spoken as they change. */
export function Toasts({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="toasts">
      <div class="toast-list" role="status" aria-label="Notices" aria-atomic="false">
        {toasts.value.map((toast) => (
          <ToastView key={toast.id} toast={toast} />
        ))}
      </div>
      {children}
    </div>
  );
}
