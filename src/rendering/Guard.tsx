import { Component, createContext, type ReactNode, Suspense } from 'react';
import { reportError } from '../registry/report-error';

/**
 * React has no error boundaries on the server, but it does give up on a Suspense boundary and carry on.
 * Boundaries cost time and bytes, so the server adds them only when rendering again after a throw.
 */
export const SafeModeContext = createContext(false);

interface GuardProps {
  children: ReactNode;
  /** Shown in place of children that threw. Default: nothing. */
  fallback?: ReactNode;
  /** The children get another try when this changes. */
  resetKey?: unknown;
}

interface GuardState {
  failed: boolean;
  resetKey?: unknown;
}

/** Keeps an error in its children from taking the page down, on the server too. */
export class Guard extends Component<GuardProps, GuardState> {
  static override contextType = SafeModeContext;
  override state: GuardState = { failed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError(): Partial<GuardState> {
    return { failed: true };
  }

  static getDerivedStateFromProps({ resetKey }: GuardProps, state: GuardState): GuardState | null {
    return resetKey === state.resetKey ? null : { failed: false, resetKey };
  }

  override componentDidCatch(error: unknown): void {
    reportError(error);
  }

  override render(): ReactNode {
    const { children, fallback = null } = this.props;
    if (this.state.failed) return fallback;
    return this.context ? <Suspense fallback={fallback}>{children}</Suspense> : children;
  }
}
