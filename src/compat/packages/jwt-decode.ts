import { readClaims, type TokenClaims } from '../../api/token';

/** For the session's token, from which add-ons read the user's id. */
export function jwtDecode(token: string): TokenClaims {
  const claims = readClaims(token);
  if (!claims) throw new Error('This is no token of a session.');
  return claims;
}
