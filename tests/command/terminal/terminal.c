/* usage: terminal [-o FILE] [-u REGEX] [-w COLUMNS] -- COMMAND...
   Runs COMMAND on a pseudo-terminal, prints the bytes that reach the screen, and
   exits as COMMAND does.
     -o  sends its standard output to FILE, leaving standard error on the screen
     -u  kills it, and exits 0, once the last 4 KB or so match REGEX
     -w  sets the width of the window, which is otherwise 80 */
#define _GNU_SOURCE /* for posix_openpt, without hiding anything on the BSDs */
#include <fcntl.h>
#include <poll.h>
#include <regex.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum { BROKEN = 125, BLOCK = 4096 };

static char seen[2 * BLOCK + 1]; /* the latest of what has appeared */

static void require(bool done, const char *what) {
  if (done) return;
  perror(what);
  _exit(BROKEN);
}

static int open_screen(int master, unsigned short columns) {
  require(master >= 0 && !grantpt(master) && !unlockpt(master), "posix_openpt");
  int screen = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
  struct winsize size = {.ws_row = 24, .ws_col = columns};
  require(screen >= 0 && ioctl(screen, TIOCSWINSZ, &size) == 0, "the screen");
  return screen;
}

static pid_t start(char **command, int master, int screen, const char *file) {
  int output = file ? open(file, O_WRONLY | O_CREAT | O_TRUNC, 0666) : screen;
  require(output >= 0, file);
  pid_t child = fork();
  require(child >= 0, "fork");
  if (child > 0) return child;
  close(master);
  require(dup2(output, 1) >= 0 && dup2(screen, 2) >= 0, "dup2");
  execvp(command[0], command);
  perror(command[0]);
  _exit(BROKEN);
}

/* False if nothing came within a twentieth of a second. */
static bool relay(int master) {
  static size_t kept;
  char bytes[BLOCK];
  struct pollfd wanted = {.fd = master, .events = POLLIN};
  if (poll(&wanted, 1, 50) <= 0) return false;
  ssize_t count = read(master, bytes, sizeof bytes);
  if (count <= 0) return false;
  if (kept > BLOCK) {
    memmove(seen, seen + kept - BLOCK, BLOCK);
    kept = BLOCK;
  }
  memcpy(seen + kept, bytes, (size_t)count);
  kept += (size_t)count;
  seen[kept] = '\0';
  fwrite(bytes, 1, (size_t)count, stdout);
  require(fflush(stdout) == 0, "standard output");
  return true;
}

int main(int argc, char **argv) {
  const char *file = NULL, *until = NULL;
  unsigned short columns = 80;
  for (int option; (option = getopt(argc, argv, "o:u:w:")) != -1;) {
    if (option == '?') return BROKEN;
    if (option == 'o') file = optarg;
    if (option == 'u') until = optarg;
    if (option == 'w') columns = (unsigned short)strtoul(optarg, NULL, 10);
  }
  static regex_t goal;
  if (optind == argc || (until && regcomp(&goal, until, REG_EXTENDED))) {
    fputs("usage: terminal [-o FILE] [-u REGEX] [-w COLUMNS] -- COMMAND...\n",
          stderr);
    return BROKEN;
  }

  /* We hold the screen open too, since some systems drop unread bytes on closing.
   */
  int master = posix_openpt(O_RDWR | O_NOCTTY), status = 0;
  pid_t child = start(argv + optind, master, open_screen(master, columns), file);
  bool stopped = false;
  while (waitpid(child, &status, WNOHANG) == 0)
    if (relay(master) && until && regexec(&goal, seen, 0, NULL, 0) == 0)
      stopped = kill(child, SIGKILL) == 0;
  while (relay(master)) continue;
  if (WIFEXITED(status)) return WEXITSTATUS(status);
  return stopped ? 0 : 128 + WTERMSIG(status);
}
