#pragma once

#include <QByteArray>

/// Each takes any bytes. It may refuse them, but not crash, hang, or throw anything else. The tests replay the inputs
/// under tests/files/fuzz/NAME through them.
namespace ridgeline::fuzz {

void expression(const QByteArray& bytes);
void project(const QByteArray& bytes);
void table(const QByteArray& bytes);

} // namespace ridgeline::fuzz
