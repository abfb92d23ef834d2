import { useEffect, useState } from "preact/hooks";
import { fetchList } from "../../widget/editor-source.ts";

/** A new object fetches again, even for the same address. */
export interface Request {
  url: string;
}

export interface Reply {
  request: Request;
  bytes?: Uint8Array;
  fault?: string;
}

const NOT_WHOLE = "enter the whole address, with https:// in front";

/** The reply to the latest request; undefined while that is on its way. */
export function useReply(request: Request | undefined): Reply | undefined {
  const [reply, setReply] = useState<Reply>();
  useEffect(() => {
    if (!request) return;
    let isLatest = true;
    const isWhole = /^https?:\/\//i.test(request.url) && URL.canParse(request.url);
    (isWhole ? fetchList(request.url) : Promise.reject(NOT_WHOLE)).then(
      (bytes) => isLatest && setReply({ request, bytes }),
      (why) => isLatest && setReply({ request, fault: `${why}` }),
    );
    return () => {
      isLatest = false;
    };
  }, [request]);
  return reply?.request === request ? reply : undefined;
}
