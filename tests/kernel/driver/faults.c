// SPDX-License-Identifier: GPL-2.0
/* Failures, delays and counters that tests reach through module parameters. */

#include <linux/delay.h>
#include <linux/module.h>

#include "qmctest.h"

static unsigned int fail_once;
module_param(fail_once, uint, 0644);
MODULE_PARM_DESC(fail_once, "Fail the Nth next change with EIO");

static unsigned int fail_from;
module_param(fail_from, uint, 0644);
MODULE_PARM_DESC(fail_from, "Fail every change from the Nth next on, until set to 0");

static unsigned int delay_ms;
module_param(delay_ms, uint, 0644);
MODULE_PARM_DESC(delay_ms, "Delay every sub-device ioctl");

static unsigned int changes;
module_param(changes, uint, 0444);
MODULE_PARM_DESC(changes, "State-changing calls so far, failed ones included");

static unsigned int video_opens;
module_param(video_opens, uint, 0444);
MODULE_PARM_DESC(video_opens, "Opens of video nodes so far");

/* Returns the error that this change is to fail with, if any. */
int qmc_count_change(void)
{
	bool fail;

	kernel_param_lock(THIS_MODULE);
	changes++;
	fail = fail_once == 1 || fail_from == 1;
	if (fail_once)
		fail_once--;
	if (fail_from > 1)
		fail_from--;
	kernel_param_unlock(THIS_MODULE);

	return fail ? -EIO : 0;
}

void qmc_count_video_open(void)
{
	kernel_param_lock(THIS_MODULE);
	video_opens++;
	kernel_param_unlock(THIS_MODULE);
}

/* Uninterruptible, like an I2C transfer. */
void qmc_delay(void)
{
	unsigned int ms = READ_ONCE(delay_ms);

	if (ms)
		msleep(ms);
}
