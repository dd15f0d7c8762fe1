import './sign-in.css';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { signIn } from '../../state/session.ts';

/** The page is loaded again afterwards, so it opens on whatever its address says. */
export function SignIn(): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  useEffect(() => field.current?.focus(), []);

  const submit = (event: Event): void => {
    event.preventDefault();
    signIn(field.current?.value.trim() ?? '').then(
      () => location.reload(),
      (error: Error) => {
        setRefusal(error.message);
        field.current?.select();
      },
    );
  };

  return (
    <main class="notice sign-in">
      <img src="/icon.svg" alt="" width="40" height="40" />
      <h2>Sign in to Skychord</h2>
      <p>Whoever started this server has its token.</p>
      <form onSubmit={submit}>
        <input
          ref={field}
          class="field"
          type="password"
          aria-label="Token"
          placeholder="Token"
          autocomplete="current-password"
          required
        />
        <button type="submit" class="button">
          Sign in
        </button>
      </form>
      <p role="alert">{refusal !== null && `Not signed in: ${refusal}`}</p>
    </main>
  );
}
