#pragma once

#include "core/training/picture.h"
#include "core/training/random.h"

// Surroundings without an animal, all 8-bit RGB.
namespace pugmark {

/// A square of plain floor, speckles, bedding or grating.
cv::Mat drawFloor(int side, Random& random);

/// Adds a few walls, objects and droppings, some of them as dark and as large as an animal of `length` pixels.
void furnish(cv::Mat& floor, float length, Random& random);

/// Adds a disc, a block or a ragged heap like nesting material, about as large as an animal of `length` pixels.
void drawObject(cv::Mat& scene, cv::Point2f centre, float length, Random& random);

/// Of a few random places, the one that most looks like a blob `size` pixels across, and so most like an animal.
cv::Point2f strikingSpot(const cv::Mat& floor, float size, Random& random);

/// The mean brightness of a square; of the whole picture if the square misses it.
float brightnessAt(const cv::Mat& picture, cv::Point2f centre, float size);

/// Adds what hangs between an animal and the camera: a tether, or the bars of a lid.
void drawWires(cv::Mat& scene, cv::Point2f near, float length, Random& random);

/// Everything on one side of a line through `point`; `outward` points into it.
void paintBeyond(cv::Mat& scene, cv::Point2f point, cv::Point2f outward, const cv::Scalar& colour);

/// A copy in which each body is covered by another part of the picture; empty if there is no room for that.
cv::Mat withoutAnimals(const cv::Mat& picture, std::span<const Box> bodies, Random& random);

/// Each pixel's median over frames of one size, in which whatever moves is gone.
cv::Mat medianOf(std::span<const cv::Mat> frames);

} // namespace pugmark
