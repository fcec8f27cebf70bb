// What is never pressed, going by what it says.
import type { Target } from '../page/targets.js';
import { REASONS } from './guard.js';

const anyWord = (words: string[]): RegExp => new RegExp(`(?<!\\p{L})(?:${words.join('|')})(?!\\p{L})`, 'u');

const SIGNS_OUT = anyWord([
  '(?:sign|log)(?: me)? ?(?:out|off)',
  'end session|disconnect',
  'abmelden|ausloggen|déconnexion|déconnecter|cerrar sesión|salir|sair|esci|uitloggen|afmelden|wyloguj|выйти|выход',
]);

const DELETES = anyWord([
  'delete|remove|destroy|discard|erase|purge|wipe|trash|unsubscribe|deactivate|revoke|terminate|uninstall',
  '(?:close|cancel) (?:my |your |this |the )?(?:account|subscription|order|plan|membership|booking)',
  '(?:clear|reset|empty|drop) (?:my |the )?(?:all|everything|data|database|table|history|cart|basket|account)',
  'löschen|entfernen|supprimer|effacer|eliminar|borrar|excluir|apagar|elimina|verwijderen|usuń|удалить',
]);

/** These scripts have no spaces between words. */
const SIGNS_OUT_ANYWHERE = /ログアウト|サインアウト|退出|登出|注销|로그아웃/;
const DELETES_ANYWHERE = /削除|删除|刪除|삭제|🗑/u;

/** `signOut`, `sign_out` and `/sign-out` all become "sign out". */
const asWords = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/%20|[\s_+-]+/g, ' ')
    .toLowerCase();

/** Why a link or a control must not be pressed, if it must not. */
export function refusalOf(target: Target): string | undefined {
  const words = [...target.texts, target.href.replace(/^\w*:?\/\/[^/]*/, '')].map(asWords).join('\n');
  if (target.isSkipped) return 'it matches --skip';
  if (SIGNS_OUT.test(words) || SIGNS_OUT_ANYWHERE.test(words)) return 'it reads like signing out';
  if (DELETES.test(words) || DELETES_ANYWHERE.test(words)) return 'it reads like deleting';
  if (target.submits) return REASONS.submit;
  if (target.downloads) return REASONS.download;
  if (target.opensWindow) return REASONS['new window'];
  return target.changesField || target.sendsChange ? 'it would change data' : undefined;
}
