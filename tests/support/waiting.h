#pragma once

#include <QTest>

namespace crclab {

/// Only keeps a broken test from hanging. No test may expect anything to be done sooner.
inline constexpr int deadlineMilliseconds = 15 * 60 * 1000;

/// Handles events until `condition` holds.
template <typename Condition>
[[nodiscard]] bool waitUntil(Condition condition) {
    return QTest::qWaitFor(condition, deadlineMilliseconds);
}

}  // namespace crclab
