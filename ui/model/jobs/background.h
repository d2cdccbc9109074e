#pragma once

#include <QtGlobal>

#include <chrono>
#include <functional>

QT_FORWARD_DECLARE_CLASS(QThreadPool)

namespace crclab {

/// The jobs' own pool. The GUI thread waits on Qt's global pool when it scales or fills an image.
QThreadPool* jobThreads();

/// Runs `task` on another thread, or else through ThreadlessJobs, in the language that is active now.
/// `isWanted` lets a task that had to be postponed be dropped.
void runInBackground(std::function<void()> task, std::function<bool()> isWanted = {});

/// Lets background work wait without holding up the window.
void sleepInBackground(std::chrono::milliseconds time);

/// Call after every Job is destroyed and before the application is: cancelled work may still use fonts.
void waitForJobs();

}  // namespace crclab
