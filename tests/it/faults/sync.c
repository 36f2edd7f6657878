/* Preloaded into riverledger. While the file `sync-fails` is in its folder, every sync fails. While `sync-hangs` is
 * there, every sync waits, and makes `sync-began` to say so. */
#include <errno.h>
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

static int faulty(long call, int file) {
    while (access("sync-hangs", F_OK) == 0) {
        close(creat("sync-began", 0600));
        usleep(10000);
    }
    if (access("sync-fails", F_OK) == 0) {
        errno = EIO;
        return -1;
    }
    return syscall(call, file);
}

int fsync(int file) { return faulty(SYS_fsync, file); }

int fdatasync(int file) { return faulty(SYS_fdatasync, file); }
