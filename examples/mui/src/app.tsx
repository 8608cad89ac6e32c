import DarkMode from '@mui/icons-material/DarkModeOutlined';
import LightMode from '@mui/icons-material/LightModeOutlined';
import {
  AppBar,
  Container,
  createTheme,
  CssBaseline,
  IconButton,
  Link,
  Stack,
  ThemeProvider,
  Toolbar,
  Typography,
  useColorScheme,
} from '@mui/material';
import { Matches } from './matches';

const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'class' },
  colorSchemes: { light: true, dark: true },
});

function ThemeSwitch() {
  const { colorScheme, setMode } = useColorScheme();
  const dark = colorScheme === 'dark';
  return (
    <IconButton color="inherit" aria-label="Switch theme" onClick={() => setMode(dark ? 'light' : 'dark')}>
      {dark ? <LightMode /> : <DarkMode />}
    </IconButton>
  );
}

export function App() {
  return (
    <ThemeProvider theme={theme} noSsr>
      <CssBaseline />
      <AppBar position="sticky" elevation={0}>
        <Toolbar>
          <Typography component="h1" variant="h6" sx={{ flexGrow: 1 }}>
            Football results
          </Typography>
          <ThemeSwitch />
        </Toolbar>
      </AppBar>
      <Container component="main" sx={{ py: 3 }}>
        <Stack spacing={2} useFlexGap>
          <Matches />
          <Typography variant="body2" color="textSecondary">
            Five leagues from 2013 to 2017, from{' '}
            <Link href="https://github.com/openfootball/football.json">OpenFootball</Link>.
          </Typography>
        </Stack>
      </Container>
    </ThemeProvider>
  );
}
