// SPDX-License-Identifier: GPL-2.0
/* The bus formats that the board carries. */

#include "qmctest.h"

#define RAW_CODES 2

static const u32 bus_codes[] = {
	MEDIA_BUS_FMT_SRGGB8_1X8,
	MEDIA_BUS_FMT_SRGGB10_1X10,
	MEDIA_BUS_FMT_UYVY8_1X16,
	MEDIA_BUS_FMT_RGB888_1X24,
};

/* Returns 0 past the end. */
u32 qmc_code_at(enum qmc_codes codes, unsigned int index)
{
	unsigned int first = codes == QMC_CODES_COLOUR ? RAW_CODES : 0;
	unsigned int end = codes == QMC_CODES_RAW ? RAW_CODES : ARRAY_SIZE(bus_codes);

	return index < end - first ? bus_codes[first + index] : 0;
}

void qmc_adjust_size(u32 *width, u32 *height)
{
	*width = round_down(clamp(*width, QMC_MIN_SIZE, QMC_MAX_WIDTH), 8);
	*height = round_down(clamp(*height, QMC_MIN_SIZE, QMC_MAX_HEIGHT), 2);
}

void qmc_adjust_format(enum qmc_codes codes, struct v4l2_mbus_framefmt *format)
{
	struct v4l2_mbus_framefmt adjusted = {
		.width = format->width,
		.height = format->height,
		.code = qmc_code_at(codes, 0),
		.field = V4L2_FIELD_NONE,
		.colorspace = V4L2_COLORSPACE_SRGB,
	};

	for (unsigned int i = 0; qmc_code_at(codes, i); i++)
		if (qmc_code_at(codes, i) == format->code)
			adjusted.code = format->code;
	qmc_adjust_size(&adjusted.width, &adjusted.height);
	*format = adjusted;
}
