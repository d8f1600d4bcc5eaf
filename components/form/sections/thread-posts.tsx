import type { ReactNode } from "react";
import type { Thread } from "@/lib/engine/forms/view";
import { formatCount } from "@/lib/engine/wording";
import { Avatar } from "../../ui/avatar";

export function ThreadPosts({ thread: { posts, more } }: { thread: Thread }): ReactNode {
  if (posts.length === 0) return null;
  return (
    <>
      {more && <p className="text-muted">These are the latest {formatCount(posts.length)}.</p>}
      <ol className="flex flex-col gap-4">
        {posts.map(({ key, body, author, time }) => (
          <li key={key} className="flex gap-3">
            <Avatar name={author} />
            <div className="min-w-0 flex-1">
              <p className="flex flex-wrap items-baseline gap-x-2">
                {author && <span className="font-medium">{author}</span>}
                <span className="text-muted text-xs">{time}</span>
              </p>
              <p className="wrap-anywhere whitespace-pre-wrap">{body}</p>
            </div>
          </li>
        ))}
      </ol>
    </>
  );
}
