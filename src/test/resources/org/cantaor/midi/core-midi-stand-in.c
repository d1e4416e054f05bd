/* Stands in for CoreMIDI, CoreFoundation and Mach, with the types of Apple's MIDIServices.h on a
   64-bit Mac. Like the real one, it lets a process see a change of devices only while the thread
   that made the first client runs its run loop. */
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int32_t OSStatus;
typedef uint32_t Ref;
typedef unsigned long ItemCount;
typedef const char *CFStringRef;

#pragma pack(push, 4)
typedef struct { uint64_t timeStamp; uint16_t length; uint8_t data[256]; } MIDIPacket;
typedef struct { uint32_t numPackets; MIDIPacket packet[1]; } MIDIPacketList;
#pragma pack(pop)

typedef void (*MIDINotifyProc)(const void *message, void *refCon);
typedef void (*MIDIReadProc)(const MIDIPacketList *list, void *refCon, void *sourceRefCon);

enum { UTF_8 = 0x08000100, INVALID = -10830, UNKNOWN_PROPERTY = -10835, NOT_UNIQUE = -10843 };
enum { CLIENT = 7, OUTPUT = 8, INPUT = 9, SOURCES = 8, FIRST_SOURCE = 100, BUS = 200, SYNTH = 201 };
enum { PEDAL = 202, OUR_DESTINATION = 300 };

const CFStringRef kMIDIPropertyName = "name";
const CFStringRef kMIDIPropertyDisplayName = "displayName";
const CFStringRef kMIDIPropertyUniqueID = "uniqueID";

static pthread_t first_thread;
static MIDINotifyProc notify;
static MIDIReadProc reader;
static Ref read_source;
static struct { int used; int32_t id; } sources[SOURCES];
static _Atomic int clients, strings, plugged, seen_plugged;
static char sent[4096];

/* For the test. */
void plug_synth(int in) { plugged = in; }
int clients_made(void) { return clients; }
int strings_unreleased(void) { return strings; }
int32_t unique_id(int source) { return sources[source].id; }
const char *take_sent(void) {
  static char taken[sizeof sent];
  strcpy(taken, sent);
  sent[0] = 0;
  return taken;
}

uint64_t mach_absolute_time(void) { return 0x0102030405060708; }

CFStringRef CFStringCreateWithCString(const void *allocator, const char *text, uint32_t encoding) {
  if (allocator || encoding != UTF_8) abort();
  strings++;
  return strdup(text);
}

unsigned char CFStringGetCString(CFStringRef string, char *buffer, long size, uint32_t encoding) {
  return encoding == UTF_8 && snprintf(buffer, size, "%s", string) < size;
}

void CFRelease(const void *object) {
  strings--;
  free((void *)object);
}

void CFRunLoopRun(void) {
  if (pthread_equal(pthread_self(), first_thread) && seen_plugged != plugged) {
    static const uint32_t setup_changed[] = {1, 8};
    seen_plugged = plugged;
    if (notify) notify(setup_changed, NULL);
  }
}

OSStatus MIDIClientCreate(CFStringRef name, MIDINotifyProc proc, void *refCon, Ref *client) {
  if (strcmp(name, "cantaor") || refCon) return INVALID;
  if (clients++ == 0) {
    first_thread = pthread_self();
    notify = proc;
  }
  *client = CLIENT;
  return 0;
}

OSStatus MIDISourceCreate(Ref client, CFStringRef name, Ref *source) {
  for (int i = 0; i < SOURCES && client == CLIENT && !strcmp(name, "cantaor"); i++) {
    if (!sources[i].used) {
      sources[i].used = 1;
      sources[i].id = rand();
      *source = FIRST_SOURCE + i;
      return 0;
    }
  }
  return INVALID;
}

OSStatus MIDIDestinationCreate(Ref client, CFStringRef name, MIDIReadProc proc, void *refCon, Ref *made) {
  reader = proc;
  read_source = PEDAL;
  *made = OUR_DESTINATION;
  return client == CLIENT && name && !refCon ? 0 : INVALID;
}

ItemCount MIDIGetNumberOfSources(void) { return seen_plugged; }

Ref MIDIGetSource(ItemCount index) { return index < MIDIGetNumberOfSources() ? PEDAL : 0; }

/* For the test: a list of two packets, the second as MIDIPacketNext finds it. */
void press_pedal(void) {
  static const uint8_t first[] = {0xF0, 1, 2, 0xF7, 0xB0, 64, 127}, second[] = {0xF8, 0xF2, 16, 1};
  MIDIPacketList list = {.numPackets = 2, .packet = {{.length = sizeof first}}};
  MIDIPacket next = {.length = sizeof second};
  memcpy(list.packet[0].data, first, sizeof first);
  memcpy(next.data, second, sizeof second);
  uintptr_t after = (uintptr_t)list.packet[0].data + sizeof first;
#ifdef __aarch64__
  after = (after + 3) & ~3;
#endif
  memcpy((void *)after, &next, 16);
  if (reader && read_source == PEDAL) reader(&list, NULL, NULL);
}

OSStatus MIDIEndpointDispose(Ref source) {
  if (source == OUR_DESTINATION) reader = NULL;
  else sources[source - FIRST_SOURCE].used = 0;
  return 0;
}

OSStatus MIDIObjectSetIntegerProperty(Ref source, CFStringRef property, int32_t value) {
  if (property != kMIDIPropertyUniqueID) return UNKNOWN_PROPERTY;
  if (source == OUR_DESTINATION) return 0;
  for (int i = 0; i < SOURCES; i++) {
    if (sources[i].used && sources[i].id == value) return NOT_UNIQUE;
  }
  sources[source - FIRST_SOURCE].id = value;
  return 0;
}

OSStatus MIDIObjectGetStringProperty(Ref object, CFStringRef property, CFStringRef *string) {
  if (property != kMIDIPropertyName && property != kMIDIPropertyDisplayName) return UNKNOWN_PROPERTY;
  const char *bus = property == kMIDIPropertyName ? "Bus 1" : "IAC Driver Bus 1";
  *string = CFStringCreateWithCString(NULL, object == BUS ? bus : "Órgano", UTF_8);
  return 0;
}

ItemCount MIDIGetNumberOfDestinations(void) { return 1 + seen_plugged; }

Ref MIDIGetDestination(ItemCount index) {
  return index < MIDIGetNumberOfDestinations() ? BUS + index : 0;
}

static OSStatus record(Ref endpoint, const MIDIPacketList *list) {
  if (list->numPackets != 1 || list->packet[0].timeStamp != mach_absolute_time()) return INVALID;
  char *end = sent + strlen(sent);
  end += sprintf(end, "%u:", endpoint);
  for (int i = 0; i < list->packet[0].length; i++) end += sprintf(end, "%02x", list->packet[0].data[i]);
  strcpy(end, " ");
  return 0;
}

OSStatus MIDIReceived(Ref source, const MIDIPacketList *list) {
  if (reader && source == read_source) reader(list, NULL, NULL);
  return record(source, list);
}

OSStatus MIDISend(Ref port, Ref destination, const MIDIPacketList *list) {
  return port != OUTPUT || (destination == SYNTH && !plugged) ? INVALID : record(destination, list);
}

OSStatus MIDIOutputPortCreate(Ref client, CFStringRef name, Ref *port) {
  *port = OUTPUT;
  return client == CLIENT && name ? 0 : INVALID;
}

OSStatus MIDIInputPortCreate(Ref client, CFStringRef name, MIDIReadProc proc, void *refCon, Ref *port) {
  reader = proc;
  *port = INPUT;
  return client == CLIENT && name && !refCon ? 0 : INVALID;
}

OSStatus MIDIPortConnectSource(Ref port, Ref source, void *refCon) {
  read_source = source;
  return port == INPUT && !refCon ? 0 : INVALID;
}

OSStatus MIDIPortDispose(Ref port) {
  if (port == INPUT) reader = NULL;
  return 0;
}
