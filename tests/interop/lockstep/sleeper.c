/* The tests link this statically, so that it sleeps on the kernel's clock. */
#include <unistd.h>

int main(void)
{
    return usleep(200000);
}
