/* Scratch files, scripts and child processes for tests. */
#include "screen/programs.h"

#include <ftw.h>
#include <sys/wait.h>

static char scratch[] = "/tmp/irisgl-test-XXXXXX";
static pid_t scratch_owner;

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status, (void)type, (void)walk;
    return remove(path);
}

static void remove_scratch_folder(void)
{
    if (getpid() == scratch_owner)
        nftw(scratch, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

void enter_scratch_folder(void)
{
    if (scratch_owner)
        return;
    ck_assert_ptr_nonnull(mkdtemp(scratch));
    ck_assert_int_eq(chdir(scratch), 0);
    scratch_owner = getpid();
    atexit(remove_scratch_folder);
}

void write_file(const char *path, const void *bytes, size_t length)
{
    FILE *file = fopen(path, "wb");

    ck_assert_ptr_nonnull(file);
    ck_assert_uint_eq(fwrite(bytes, 1, length, file), length);
    fclose(file);
}

const char *read_file(const char *path)
{
    static char text[1 << 16];
    FILE *file = fopen(path, "rb");

    text[file ? fread(text, 1, sizeof text - 1, file) : 0] = '\0';
    if (file)
        fclose(file);
    return text;
}

void replay(const char *script)
{
    enter_scratch_folder();
    write_file("input.txt", script, strlen(script));
    setenv("IRISGL_REPLAY", "input.txt", 1);
}

int open_quiet_window(void)
{
    prefposition(100, 299, 300, 399);
    int id = (int)winopen("quiet");

    ck_assert_int_gt(id, 0);
    winconstraints();
    unqdevice(INPUTCHANGE);
    qreset();
    return id;
}

pid_t start_program(void (*program)(void))
{
    pid_t child = fork();

    ck_assert_int_ge(child, 0);
    if (child == 0) {
        program();
        exit(PROGRAM_RETURNED);
    }
    return child;
}

int status_of(pid_t program)
{
    int status;

    ck_assert_int_eq(waitpid(program, &status, 0), program);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int run_program(void (*program)(void))
{
    return status_of(start_program(program));
}

uint32_t displayed_at(int x, int y)
{
    uint32_t shown = 0;

    ck_assert_int_eq(readdisplay(x, y, x, y, &shown, 0), 1);
    return shown & 0xffffff;
}

void fill_window(int index)
{
    color(index);
    clear();
}
