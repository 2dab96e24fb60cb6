#pragma once

#include "core/training/random.h"

namespace pugmark {

/// Makes an 8-bit RGB picture look as if another camera took it in another light: colour or grey, exposure, gamma,
/// uneven light, blur, noise, and now and then the negative. Nothing moves.
void varyCamera(cv::Mat& picture, Random& random);

/// The same, mildly: as the same camera might on another day.
void varyLight(cv::Mat& picture, Random& random);

} // namespace pugmark
