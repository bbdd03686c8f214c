// What `@plone/volto/theme` stands for, and the theme's entry where a site has none of its own.
import 'semantic-ui-less/semantic.less';
import './less/pastanaga/extras/extras.less';
