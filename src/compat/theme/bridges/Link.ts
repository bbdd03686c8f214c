export { UniversalLink as Link } from '../../components/UniversalLink';
