export { UniversalLink as Link } from '../../components/UniversalLink';
export { fileAddressOf } from '../../../ui/Link';
