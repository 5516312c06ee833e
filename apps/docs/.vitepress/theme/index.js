import theme from 'vitepress/theme-without-fonts';
// After the theme, whose rules it overrides.
import './narrow.css';

export default theme;
