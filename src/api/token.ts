export const SESSION_COOKIE = 'auth_token';

export interface TokenClaims {
  /** The user's id. */
  sub: string;
  fullname?: string;
  /** Seconds since the epoch. Absent where the token never expires. */
  exp?: number;
  /** The session's id, from a backend that keeps track of sessions. */
  sid?: string;
}

/** Whether the backend ends this session at logout, at a change of password, and with its user. Plone does none of these. */
export function canBeEnded(claims: TokenClaims | null): boolean {
  return claims?.sid !== undefined;
}

/** Reads a JWT without checking it: only the backend can tell whether it is genuine. */
export function readClaims(token: string | null | undefined): TokenClaims | null {
  const payload = token?.match(/^[\w-]+\.([\w-]+)\.[\w-]*$/)?.[1];
  if (!payload) return null;
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const text = new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
    const claims = JSON.parse(text) as TokenClaims | null;
    return typeof claims?.sub === 'string' ? claims : null;
  } catch {
    return null;
  }
}

export function isCurrent(claims: TokenClaims | null): claims is TokenClaims {
  return claims !== null && (claims.exp === undefined || claims.exp * 1000 > Date.now());
}

/** The token's claims in a form that still decodes as a JWT but logs nobody in. */
export function withoutSignature(token: string): string {
  return token.slice(0, token.lastIndexOf('.') + 1);
}
