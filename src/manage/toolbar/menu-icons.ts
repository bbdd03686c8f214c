import {
  History,
  KeyRound,
  Languages,
  Link2,
  Settings,
  Signpost,
  Trash2,
  UserRound,
  UsersRound,
  Zap,
} from 'lucide-react';

export { History, KeyRound, Languages, Link2, Settings, Signpost, Trash2, UserRound, UsersRound, Zap };
